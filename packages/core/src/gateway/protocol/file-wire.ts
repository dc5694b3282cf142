import type { GatewayRoute } from './route.ts'

/** A line of JSON, the `UploadHead`, and then each file's bytes. No form can send this type. */
export const UPLOAD_TYPE = 'application/vnd.restwright.upload'

export interface UploadedFile {
  /** The text that stands in the body in this file's place. */
  readonly marker: string
  /** A plain Blob has none. */
  readonly name?: string | undefined
  readonly type: string
  readonly size: number
}

export interface UploadHead {
  /** As `toWireBody` gives it. */
  readonly body: object
  /** In the order of their bytes. */
  readonly files: readonly UploadedFile[]
}

/** Where an operation's answer is served as the API's own bytes. */
export function downloadRouteOf({ method, segments }: GatewayRoute): GatewayRoute {
  return { method, segments: [...segments, '~file'] }
}
