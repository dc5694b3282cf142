import { createGatewayClient } from '@restwright/core'
import { RestwrightProvider } from '@restwright/react'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { blog } from '../blog.ts'
import { App } from './app.tsx'

const queryClient = new QueryClient()
const clients = [createGatewayClient(blog, { url: '/api/blog', live: true })]

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <RestwrightProvider clients={clients}>
        <App />
      </RestwrightProvider>
    </QueryClientProvider>
  </StrictMode>,
)
