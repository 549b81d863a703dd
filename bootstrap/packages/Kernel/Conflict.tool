Package: Kernel.

Class: Conflict super: StoreError
  comment: 'I say that this run has changed stored data outside a transaction, and another run has saved since. Nothing has been lost or brought in. Tool discardChanges drops the changes and moves on.'.
