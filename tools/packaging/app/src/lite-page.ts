import { createGatewayClient, live } from '@restwright/core/lite'
import { optimistic, useInfiniteResource, useResource, useResourceMutation } from '@restwright/react/lite'
import { blog } from './sdk.routes.js'

export { RestwrightProvider } from '@restwright/react/lite'

export const connectLite = (url: string) => createGatewayClient(blog, { url, features: [live, optimistic] })
export const usePost = (id: number) => useResource(blog.posts, id)
export const usePosts = () => useInfiniteResource(blog.posts)
export const useUpdatePost = () => useResourceMutation(blog.posts, 'update', { optimistic: true })
