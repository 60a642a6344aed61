import './board';
import './theme-toggle';
