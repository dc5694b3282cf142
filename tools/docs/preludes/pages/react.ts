import type { ReactNode } from 'react'
import type { User } from '../blog.ts'

export declare const me: User
export declare const session: { userId: string } | undefined
export declare function NotFound(): ReactNode
