import { createGatewayClient, live } from '@restwright/core/lite'
import { optimistic, RestwrightProvider } from '@restwright/react/lite'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { blog } from '../blog.routes.ts'
import { App } from './app.tsx'

const queryClient = new QueryClient()
const clients = [createGatewayClient(blog, { url: '/api/blog', features: [live, optimistic] })]

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <RestwrightProvider clients={clients}>
        <App />
      </RestwrightProvider>
    </QueryClientProvider>
  </StrictMode>,
)
