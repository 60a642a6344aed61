import './board';
import './file-drop';
import './place-picker/place-picker';
import './theme-toggle';
