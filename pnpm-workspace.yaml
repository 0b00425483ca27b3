packages:
  - packages/*
  - host
  - host/service
  # Only the plugins that have dependencies. With `plugins/*`, a folder dropped in would outdate the lockfile.
  - plugins/broken-links
  - plugins/cache
  - plugins/front-matter
  - plugins/markdown
  - plugins/theme
  - plugins/toc
