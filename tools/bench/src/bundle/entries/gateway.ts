export { createGatewayClient } from '@restwright/core'
export { RestwrightProvider, useResource } from '@restwright/react'
export { blog } from './blog.ts'
