"Imports a CSV file of parts into indexed, persistent objects, and answers queries in later runs.
Each change is a transaction, so any number of these can run at once. From this directory:

  tool new parts.image
  tool file-in parts.image Inventory
  tool run -i parts.image inventory.tool import parts.csv
  tool run -i parts.image inventory.tool take 20 B-100
  tool run -i parts.image inventory.tool price 1 10
  tool run -i parts.image inventory.tool category Fasteners
  tool run -i parts.image inventory.tool serve 8080"

InventoryCommand new run: Tool arguments.
