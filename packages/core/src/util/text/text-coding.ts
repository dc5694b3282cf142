// Jest's jsdom environment hides these two globals, so the CommonJS build takes them from here (tsdown.config.ts).

function fromNode(): Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'> {
  return process.getBuiltinModule('node:util') as never
}

export const TextDecoder: typeof globalThis.TextDecoder = globalThis.TextDecoder ?? fromNode().TextDecoder

export const TextEncoder: typeof globalThis.TextEncoder =
  globalThis.TextEncoder ??
  class extends fromNode().TextEncoder {
    // Node's own bytes are not an instance of the test's Uint8Array.
    override encode(text?: string): Uint8Array<ArrayBuffer> {
      return new Uint8Array(super.encode(text))
    }
  }
