import { deserializeData, serializeData } from '@restwright/react'
import { QueryClient } from '@tanstack/react-query'

export const makeQueryClient = () =>
  new QueryClient({
    defaultOptions: {
      queries: { staleTime: Infinity },
      dehydrate: { serializeData },
      hydrate: { deserializeData },
    },
  })
