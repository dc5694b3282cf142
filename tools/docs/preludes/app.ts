// What fragments take for granted of the reader's own app.
import type { CanActivate, Type } from '@nestjs/common'
import type { Authenticator, Client } from '@restwright/core'
import type { QueryClient } from '@tanstack/react-query'
import type { Keyv } from 'keyv'
import type { blog, crm, Post } from './blog.ts'

export declare const client: Client<typeof blog>
export declare const crmClient: Client<typeof crm>
export declare const queryClient: QueryClient
export declare const post: Post
export declare const id: number
export declare const baseUrl: string
export declare const auth: Authenticator
export declare const signal: AbortSignal
export declare const store: Keyv
export declare const YAML: { parse(text: string): unknown; stringify(value: unknown): string }

export declare const AuthGuard: Type<CanActivate>
export interface AppRequest {
  user: { id: string; tenant: string }
}
