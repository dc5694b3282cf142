import { createGatewayClient } from '@restwright/core'
import { RestwrightProvider, useResource } from '@restwright/react'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createRoot } from 'react-dom/client'
import { forge } from './forge.ts'

const params = Object.fromEntries(new URLSearchParams(location.search)) as { owner: string; repo: string }

function Issues() {
  const { data } = useResource(forge.issues, { params })
  return data?.items.map(({ number, title }) => <h1 key={number}>{title}</h1>)
}

createRoot(document.querySelector('main')!).render(
  <QueryClientProvider client={new QueryClient()}>
    <RestwrightProvider clients={[createGatewayClient(forge, { url: '/api', live: true })]}>
      <Issues />
    </RestwrightProvider>
  </QueryClientProvider>,
)
