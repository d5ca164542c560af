# The settings of the starter specs; docs/configuration.md lists every key.
samples: samples
