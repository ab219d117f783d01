name: Quorate
description: Checks that a validator's configuration cannot fork or halt the network, and that it meets a policy.
branding:
  icon: shield
  color: blue

inputs:
  inputs:
    description: The files, folders or URLs to check, one on each line. A snapshot goes before the configuration.
    required: true
  policy:
    description: A policy file.
    default: ""
  as:
    description: The node that the configuration is for, if it does not say.
    default: ""
  options:
    description: Further flags of `quorate check`, with spaces between.
    default: ""
  sarif:
    description: Where to write a SARIF file.
    default: ""

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 20
    - shell: bash
      run: node "$GITHUB_ACTION_PATH/scripts/setup.mjs"
    # The inputs go through the environment, so that none of their text is run as a command.
    - shell: bash
      env:
        QUORATE_INPUTS: ${{ inputs.inputs }}
        QUORATE_POLICY: ${{ inputs.policy }}
        QUORATE_AS: ${{ inputs.as }}
        QUORATE_OPTIONS: ${{ inputs.options }}
        QUORATE_SARIF: ${{ inputs.sarif }}
      run: |
        args=(--output-format github --save "markdown=$GITHUB_STEP_SUMMARY")
        if [ -n "$QUORATE_POLICY" ]; then args+=(--policy "$QUORATE_POLICY"); fi
        if [ -n "$QUORATE_AS" ]; then args+=(--as "$QUORATE_AS"); fi
        if [ -n "$QUORATE_SARIF" ]; then args+=(--save "sarif=$QUORATE_SARIF"); fi
        set -f
        args+=($QUORATE_OPTIONS --)
        while read -r input; do
          if [ -n "$input" ]; then args+=("$input"); fi
        done <<< "$QUORATE_INPUTS"
        node "$GITHUB_ACTION_PATH/bin/quorate.js" check "${args[@]}"
