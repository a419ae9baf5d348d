// Stands for the app's own sign-in.

export const isSignedIn = () => sessionStorage.getItem('token') !== null;
export const signOut = () => sessionStorage.removeItem('token');
