// A script of its own, run before the first paint, so that a dark page never flashes white.
import { followSystemTheme } from './theme';

followSystemTheme();
