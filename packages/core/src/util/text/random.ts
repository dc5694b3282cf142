import { toHex } from './bytes.ts'

/** 128 random bits as hex. `crypto.randomUUID` is missing on pages that are served over plain http. */
export function randomId(): string {
  return toHex(crypto.getRandomValues(new Uint8Array(16)))
}

/** Version 4, which some APIs demand of an idempotency key. */
export function randomUuid(): string {
  return randomId().replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-')
}
