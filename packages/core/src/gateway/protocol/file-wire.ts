import type { Operation } from '../../model/operation.ts'
import type { GatewayRoute } from '../../model/gateway-route.ts'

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

/** A `response` schema may hold something back, so the bytes must not get round it. */
export function isDownloadable({
  isRead,
  responseFormat,
  response,
  responses,
  paged,
  events,
  job,
}: Operation): boolean {
  return isRead && responseFormat === 'binary' && !(response || responses || paged || events || job)
}

/** Whether the definition declares that this operation's body may hold files. */
export function takesUploads({ bodyFormat, body }: Operation): boolean {
  return (
    bodyFormat === 'binary' || ((bodyFormat === 'multipart' || bodyFormat === 'auto') && body !== undefined)
  )
}
