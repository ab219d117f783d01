#!/usr/bin/env node
// CommonJS, because starting Node's ES module loader would be a good part of a whole check.
require("./bundle.js").run();
