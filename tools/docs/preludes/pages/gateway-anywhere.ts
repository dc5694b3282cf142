export { createGatewayHandler } from '@restwright/core/gateway'

export declare const gateway: (request: Request) => Promise<Response>
export declare const app: {
  all(path: string, handler: (context: { req: { raw: Request } }) => Promise<Response>): void
}
export declare function userOf(request: Request): Promise<string | undefined>
export declare function tokenOf(request: Request): Promise<string | undefined>
