/** The first argument with which cress starts itself to run an extension. */
export const HOST_FLAG = "--internal-extension-host";
