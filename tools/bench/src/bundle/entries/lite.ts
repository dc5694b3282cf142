export { createGatewayClient } from '@restwright/core/lite'
export { RestwrightProvider, useResource, useResourceMutation } from '@restwright/react/lite'
export { blog } from './routes.ts'
