- id: quorate-check
  name: quorate check
  description: Checks a validator's configuration. Give the inputs and flags in `args`.
  language: node
  entry: quorate check
  args: [stellar-core.cfg]
  # Several changed files would be merged into one network, so the inputs are named instead.
  pass_filenames: false
  files: \.(cfg|toml|jsonc?|ya?ml|xdr)$
