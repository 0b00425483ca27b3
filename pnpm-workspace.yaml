packages:
  - packages/*
  - host
  - plugins/*
