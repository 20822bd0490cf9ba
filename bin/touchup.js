#!/usr/bin/env node
// A fresh clone links its commands before it has built them, so the entry point is not in dist/.
import '../dist/diff/src/cli/main.js';
