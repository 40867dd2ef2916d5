import '@fontsource-variable/inter/wght.css';
import './ui/tokens.css';
import './ui/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { connect } from './core/connection.ts';
import { Frame } from './frame.tsx';

connect();

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <Frame />
    </StrictMode>,
  );
}
