'use client'
import { createGatewayClient } from '@restwright/core'
import { RestwrightProvider } from '@restwright/react'
import { QueryClientProvider } from '@tanstack/react-query'
import { useState } from 'react'
import { blog } from '../lib/blog.js'
import { makeQueryClient } from '../lib/query-client.js'

export const client = createGatewayClient(blog, { url: '/api/blog', live: true })

export function Providers({ children }) {
  const [queryClient] = useState(makeQueryClient)
  return (
    <QueryClientProvider client={queryClient}>
      <RestwrightProvider clients={[client]}>{children}</RestwrightProvider>
    </QueryClientProvider>
  )
}
