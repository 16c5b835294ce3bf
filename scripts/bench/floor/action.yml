# The benchmark's baseline. It does only what any such action must do, in a main and a post process.
name: Floor
description: Signs, looks up, mints and revokes, with no checks.
inputs:
  app-id:
    description: The App's ID.
  private-key:
    description: The App's key.
runs:
  using: node24
  main: floor.cjs
  post: floor.cjs
