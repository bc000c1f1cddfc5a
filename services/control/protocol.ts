// What cress and its own command line agree on, apart from the checks that only cress loads.

export const PROTOCOL_VERSION = 1;

export const SESSION_COMMANDS = ["save", "restore", "remove", "list"] as const;
