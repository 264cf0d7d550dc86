// The language server: the protocol, positions, and what is done when.
export { serve, type ServerOptions } from "./server.ts";
