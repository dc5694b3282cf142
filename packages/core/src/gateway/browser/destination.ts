import type { Operation } from '../../model/operation.ts'
import { splitTemplate } from '../../paths/path-template.ts'
import type { GatewayRoute } from '../protocol/route.ts'

/** The method and the path of a request to a gateway. */
export type Destination = Pick<Operation, 'method' | 'template'>

export function destinationAt({ method, segments }: GatewayRoute): Destination {
  const path = segments.map((segment) =>
    typeof segment === 'string' ? `/${segment}` : `/{${segment.param}}`,
  )
  return { method, template: splitTemplate(path.join('')) }
}
