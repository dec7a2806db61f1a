// vis-network is loaded as a plain script. The player reaches into its internals, which have no types.
declare var vis: any;
