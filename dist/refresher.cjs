require('./core.cjs').runRefresher();
