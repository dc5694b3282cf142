import { fetchTransport, type Transport } from '../../src/index.ts'

/** For `describe.each`. `undefined` is the default transport. */
export const TRANSPORTS: [name: string, transport: Transport | undefined][] = [
  ['undici', undefined],
  ['fetch', fetchTransport()],
]
