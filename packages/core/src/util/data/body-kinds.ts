/** By tag and not by `instanceof`, which fails for a value of another realm or of the undici package. */
export function isKind(value: unknown, tag: string): boolean {
  return (value as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag] === tag
}

export function isBlob(value: unknown): value is Blob {
  return isKind(value, 'Blob') || isKind(value, 'File')
}

/** A view of an ArrayBuffer, a typed array or a DataView, and `undefined` for anything else. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return isKind(value, 'ArrayBuffer') ? new Uint8Array(value as ArrayBuffer) : undefined
}
