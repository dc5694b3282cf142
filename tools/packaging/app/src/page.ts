import {
  resourceQuery,
  useDraft,
  useInfiniteResource,
  useResource,
  useResourceMutation,
} from '@restwright/react'
import { blog, connectToGateway } from './sdk.js'

export { RestwrightProvider } from '@restwright/react'
export { connect } from './sdk.js'

export const postQuery = (id: number) => resourceQuery(connectToGateway('/api').posts, id)
export const usePost = (id: number) => useResource(blog.posts, id)
export const usePosts = () => useInfiniteResource(blog.posts)
export const useUpdatePost = () => useResourceMutation(blog.posts, 'update')
export const useNewPost = () => useDraft(blog.posts)
