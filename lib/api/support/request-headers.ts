// Edgewise sets these on each incoming request, replacing whatever the client sent.

/** The socket's remote address, which Next shows to no handler. */
export const PEER_HEADER = "x-edgewise-peer";
/** The page that was asked for, which a layout cannot otherwise learn. */
export const ADDRESS_HEADER = "x-edgewise-address";
