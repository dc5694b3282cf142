import type { QueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'

export { client as serverClient } from '../app.ts'

export declare function makeQueryClient(): QueryClient
export declare function PostView(props: { id: number }): ReactNode
