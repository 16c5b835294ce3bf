#!/usr/bin/env node
require('./core.cjs').runCli();
