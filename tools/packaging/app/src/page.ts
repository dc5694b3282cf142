import {
  infiniteEndpointQuery,
  infiniteResourceQuery,
  resourceQuery,
  useClient,
  useDraft,
  useEndpoint,
  useEndpointMutation,
  useEvents,
  useInfiniteEndpoint,
  useInfiniteResource,
  useResource,
  useResourceMutation,
  useSuspenseInfiniteResource,
} from '@restwright/react'
import { blog, connectToGateway } from './sdk.js'
import { openShop, params, shop } from './shop-sdk.js'

export { RestwrightProvider } from '@restwright/react'
export { connect } from './sdk.js'

export const postQuery = (id: number) => resourceQuery(connectToGateway('/api').posts, id)
export const postsQuery = () => infiniteResourceQuery(connectToGateway('/api').posts)
export const usePost = (id: number) => useResource(blog.posts, id)
export const usePosts = () => useInfiniteResource(blog.posts)
export const useAuthoredPosts = () => useSuspenseInfiniteResource(blog.posts, { include: ['author'] })
export const useUpdatePost = () => useResourceMutation(blog.posts, 'update')
export const useNewPost = () => useDraft(blog.posts)

export const searchQuery = () => infiniteEndpointQuery(openShop('/api').sales.search)
export const useShop = () => useClient(shop)
export const useOrders = () => useResource(shop.sales.orders, { params })
export const useAllOrders = () => useInfiniteResource(shop.sales.orders, { params })
export const useCreateOrder = () => useResourceMutation(shop.sales.orders, 'create')
export const useNewOrder = () => useDraft(shop.sales.orders, undefined, { params })
export const useSearch = () => useInfiniteEndpoint(shop.sales.search)
export const useTask = (id: number) => useEndpoint(shop.task, { params: { id } })
export const useReindex = () => useEndpointMutation(shop.reindex)
export const useUpload = () => useEndpointMutation(shop.upload)
export const useFeed = () => useEvents(shop.feed)
