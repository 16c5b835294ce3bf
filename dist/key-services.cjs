// The key services are in core.cjs. This file exists for scripts that copy or verify it by name.
