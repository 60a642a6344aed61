import './board';
import './file-drop';
import './theme-toggle';
