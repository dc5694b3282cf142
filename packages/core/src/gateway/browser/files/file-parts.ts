import { downloadRouteOf } from '../../protocol/file-wire.ts'
import { destinationAt, routeOf } from '../../../model/gateway-route.ts'
import type { CallParts } from '../parts.ts'
import { packUpload } from './upload.ts'

export const fileParts: Pick<CallParts, 'packUpload' | 'destinationOf'> = {
  packUpload,
  destinationOf: (operation, layers) =>
    layers.at(-1)!.$file ? destinationAt(downloadRouteOf(routeOf(operation))) : undefined,
}
