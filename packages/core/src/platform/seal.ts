/** Signs text, and recognises its own signatures. */
export interface Seal {
  sign(text: string): string
  verify(text: string, signature: string): boolean
}
