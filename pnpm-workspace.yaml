packages:
  - packages/*
  - host
  # Only the plugins that have dependencies. With `plugins/*`, a folder dropped in would outdate the lockfile.
  - plugins/front-matter
  - plugins/markdown
