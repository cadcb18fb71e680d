// Edgewise sets these on each incoming request, replacing whatever the client sent.

/** The socket's remote address, which Next shows to no handler. */
export const PEER_HEADER = "x-edgewise-peer";
/** What came as X-Forwarded-Proto. Under that name, Next would call its own plain port with TLS after an action. */
export const PROTOCOL_HEADER = "x-edgewise-protocol";
/** The page that was asked for, which a layout cannot otherwise learn. */
export const ADDRESS_HEADER = "x-edgewise-address";
