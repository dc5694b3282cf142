const utf8 = /* @__PURE__ */ new TextDecoder()

/**
 * Decodes by the byte-order mark, else by the charset in `contentType`, else as UTF-8. With `fatal`, bytes that
 * are not of that encoding throw instead of becoming U+FFFD.
 */
export function decodeText(bytes: Uint8Array, contentType?: string, fatal: boolean = false): string {
  const label =
    encodingFromMark(bytes) ??
    encodingFromZeros(bytes) ??
    /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType ?? '')?.[1]!.toLowerCase() ??
    'utf-8'
  if (label === 'utf-8' && !fatal) return utf8.decode(bytes)
  let decoder: InstanceType<typeof TextDecoder>
  try {
    decoder = new TextDecoder(label, { fatal })
  } catch {
    // Labels such as "utf8mb4" and "binary" name no known encoding, and stand on UTF-8 text.
    decoder = new TextDecoder('utf-8', { fatal })
  }
  // Streaming, because Node's shortcut for windows-1252 reads its 0x80 to 0x9F as control characters.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

export function encodingFromMark(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8'
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  return undefined
}

/** JSON and XML start with two ASCII characters, so zeros beside them show UTF-16 (RFC 4627, section 3). */
function encodingFromZeros(bytes: Uint8Array): string | undefined {
  if (bytes[1] === 0 && bytes[3] === 0 && opensDocument(bytes[0]) && bytes[2]) return 'utf-16le'
  if (bytes[0] === 0 && bytes[2] === 0 && opensDocument(bytes[1]) && bytes[3]) return 'utf-16be'
  return undefined
}

function opensDocument(byte: number = 0): boolean {
  return /[[{<\s]/.test(String.fromCharCode(byte))
}
