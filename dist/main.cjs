// Node reads the trusted certificates on another thread while it compiles core.cjs.
require('node:https');
require(__dirname + '/core.cjs').runAction();
