import { resourceQuery } from '@restwright/react'
import { dehydrate, HydrationBoundary } from '@tanstack/react-query'
import { makeQueryClient } from '../lib/query-client.js'
import { serverClient } from '../lib/server-client.js'
import { Posts } from './posts.jsx'

export const dynamic = 'force-dynamic'

export default async function Page() {
  const queryClient = makeQueryClient()
  await queryClient.prefetchQuery(resourceQuery(serverClient.posts))
  return (
    <HydrationBoundary state={dehydrate(queryClient)}>
      <Posts />
    </HydrationBoundary>
  )
}
