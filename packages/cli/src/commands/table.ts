import { addApiCommand } from './add-api.ts'
import { addResourceCommand } from './add-resource.ts'
import type { Command } from './command.ts'
import { importCommand } from './import.ts'
import { routesCommand } from './routes.ts'

export const COMMANDS: readonly Command[] = [importCommand, routesCommand, addResourceCommand, addApiCommand]
