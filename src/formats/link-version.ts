/** The `v` of a link whose payload is UTF-8, zlib-compressed, in base64url without padding. */
export const LINK_VERSION = 1;
