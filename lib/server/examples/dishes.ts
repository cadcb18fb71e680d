/** One dish a line: name | cuisine | course | techniques | main ingredients. */
export const DISHES = `
Spaghetti carbonara | Italian | main | boiling, pan-frying | pasta, egg, guanciale, pecorino, black pepper
Cacio e pepe | Italian | main | boiling | pasta, pecorino, black pepper
Pizza Margherita | Italian | main | baking | wheat flour, yeast, tomato, mozzarella, basil, olive oil
Risotto alla milanese | Italian | main | simmering | rice, saffron, butter, onion, parmesan, white wine
Pesto alla genovese | Italian | sauce | pounding | basil, pine nut, garlic, parmesan, pecorino, olive oil
Ossobuco | Italian | main | braising | veal, onion, carrot, celery, white wine, lemon, parsley
Tiramisu | Italian | dessert | whisking | mascarpone, egg, coffee, sugar, cocoa
Ratatouille | French | side | simmering | aubergine, courgette, bell pepper, tomato, onion, thyme, olive oil
Coq au vin | French | main | braising | chicken, red wine, bacon, mushroom, onion, thyme
Bouillabaisse | French | soup | simmering | white fish, fennel, saffron, tomato, garlic, olive oil
Soupe à l'oignon | French | soup | caramelising, simmering | onion, butter, bread, gruyère
Quiche lorraine | French | main | baking | wheat flour, butter, egg, cream, bacon
Crème brûlée | French | dessert | baking, caramelising | cream, egg, sugar, vanilla
Tarte Tatin | French | dessert | caramelising, baking | apple, butter, sugar, wheat flour
Paella valenciana | Spanish | main | simmering | rice, chicken, rabbit, green bean, saffron, tomato, paprika
Gazpacho | Spanish | soup | blending | tomato, cucumber, bell pepper, garlic, bread, olive oil, vinegar
Tortilla de patatas | Spanish | main | pan-frying | potato, egg, onion, olive oil
Churros | Spanish | dessert | deep-frying | wheat flour, sugar, chocolate
Pastel de nata | Portuguese | dessert | baking | wheat flour, butter, egg, milk, sugar, cinnamon
Bacalhau à Brás | Portuguese | main | pan-frying | salt cod, potato, egg, onion, olive, parsley
Caldo verde | Portuguese | soup | simmering | potato, kale, chorizo, onion, olive oil
Moussaka | Greek | main | pan-frying, baking | aubergine, lamb, tomato, milk, cinnamon, onion
Tzatziki | Greek | sauce | mixing | yoghurt, cucumber, garlic, dill, olive oil
Spanakopita | Greek | snack | baking | filo, spinach, feta, dill, egg
Horiatiki | Greek | salad | mixing | tomato, cucumber, feta, olive, onion, oregano, olive oil
Baklava | Turkish | dessert | baking | filo, pistachio, butter, sugar
Menemen | Turkish | main | pan-frying | egg, tomato, bell pepper, olive oil
Adana kebab | Turkish | main | grilling | lamb, chilli, onion, sumac
Hummus | Levantine | starter | boiling, blending | chickpea, tahini, lemon, garlic, olive oil
Falafel | Levantine | snack | blending, deep-frying | chickpea, parsley, coriander, cumin, garlic
Tabbouleh | Levantine | salad | mixing | parsley, bulgur, tomato, mint, lemon, olive oil
Baba ghanoush | Levantine | starter | grilling, mixing | aubergine, tahini, lemon, garlic
Chicken tagine | Moroccan | main | braising | chicken, preserved lemon, olive, ginger, saffron, onion
Harira | Moroccan | soup | simmering | lentil, chickpea, tomato, lamb, celery, coriander
Seven-vegetable couscous | Moroccan | main | steaming, simmering | couscous, carrot, courgette, pumpkin, cabbage, chickpea
Doro wat | Ethiopian | main | simmering | chicken, berbere, onion, egg, butter
Injera | Ethiopian | side | fermenting, griddling | teff
Misir wat | Ethiopian | main | simmering | lentil, berbere, onion, garlic
Jollof rice | West African | main | simmering | rice, tomato, bell pepper, chilli, onion, thyme
Mafé | West African | main | simmering | beef, peanut, tomato, onion, carrot
Kelewele | West African | snack | deep-frying | plantain, ginger, chilli
Butter chicken | Indian | main | marinating, roasting, simmering | chicken, yoghurt, tomato, butter, cream, garam masala
Chana masala | Indian | main | simmering | chickpea, tomato, onion, ginger, cumin, garam masala
Palak paneer | Indian | main | blending, simmering | spinach, paneer, garlic, ginger, cumin, ghee
Masala dosa | Indian | main | fermenting, griddling | rice, black gram, potato, mustard seed, turmeric, curry leaf
Biryani | Indian | main | marinating, steaming | rice, lamb, yoghurt, saffron, cardamom, ghee, mint
Samosa | Indian | snack | deep-frying | wheat flour, potato, pea, cumin, coriander
Mapo tofu | Chinese | main | stir-frying, simmering | tofu, beef, doubanjiang, Sichuan pepper, spring onion
Kung pao chicken | Chinese | main | stir-frying | chicken, peanut, chilli, Sichuan pepper, soy sauce, vinegar
Jiaozi | Chinese | main | boiling | wheat flour, pork, cabbage, ginger, soy sauce, sesame oil
Peking duck | Chinese | main | roasting | duck, wheat flour, cucumber, spring onion
Red-braised pork | Chinese | main | caramelising, braising | pork, soy sauce, sugar, rice wine, star anise, ginger
Miso soup | Japanese | soup | simmering | dashi, miso, tofu, wakame, spring onion
Tekkamaki | Japanese | main | boiling | rice, tuna, nori, vinegar, wasabi
Tempura | Japanese | main | deep-frying | prawn, wheat flour, egg, sweet potato, dashi
Okonomiyaki | Japanese | main | griddling | cabbage, wheat flour, egg, pork, katsuobushi, mayonnaise
Yakitori | Japanese | snack | grilling | chicken, soy sauce, mirin, spring onion
Bibimbap | Korean | main | boiling, mixing | rice, gochujang, spinach, bean sprout, egg, beef, sesame oil
Kimchi jjigae | Korean | soup | simmering | kimchi, pork, tofu, spring onion
Bulgogi | Korean | main | marinating, grilling | beef, soy sauce, pear, garlic, sesame oil
Pad thai | Thai | main | stir-frying | rice noodle, prawn, tamarind, fish sauce, peanut, bean sprout, egg, lime
Tom yum | Thai | soup | simmering | prawn, lemongrass, galangal, lime, chilli, fish sauce
Green curry | Thai | main | pounding, simmering | coconut milk, chicken, chilli, lemongrass, galangal, basil, fish sauce
Mango sticky rice | Thai | dessert | steaming | rice, mango, coconut milk, sugar
Phở bò | Vietnamese | soup | simmering | rice noodle, beef, star anise, cinnamon, ginger, onion, fish sauce
Bánh mì | Vietnamese | snack | pickling, grilling | bread, pork, carrot, daikon, coriander, mayonnaise
Gỏi cuốn | Vietnamese | starter | boiling | rice paper, prawn, pork, rice noodle, mint, lettuce
Rendang | Indonesian | main | pounding, braising | beef, coconut milk, lemongrass, galangal, chilli, turmeric
Gado-gado | Indonesian | salad | boiling, pounding | peanut, tempeh, tofu, egg, bean sprout, potato, tamarind
Nasi goreng | Indonesian | main | stir-frying | rice, soy sauce, shallot, shrimp paste, chilli, egg
Guacamole | Mexican | sauce | pounding | avocado, lime, onion, coriander, chilli
Tacos al pastor | Mexican | main | marinating, roasting | tortilla, pork, pineapple, chilli, onion, coriander
Mole poblano | Mexican | sauce | blending, simmering | chilli, chocolate, sesame, almond, tomato, cinnamon
Tamales | Mexican | main | steaming | masa, lard, pork, chilli
Ceviche | Peruvian | starter | marinating | white fish, lime, onion, chilli, coriander, sweet potato
Lomo saltado | Peruvian | main | stir-frying | beef, onion, tomato, soy sauce, vinegar, potato
Feijoada | Brazilian | main | simmering | black bean, pork, bacon, garlic, bay leaf, orange
Pão de queijo | Brazilian | snack | baking | tapioca, parmesan, egg, milk
Moqueca | Brazilian | main | simmering | white fish, coconut milk, bell pepper, tomato, coriander, lime
Fish and chips | British | main | deep-frying | cod, potato, wheat flour, beer, vinegar
Shepherd's pie | British | main | simmering, baking | lamb, potato, onion, carrot, pea, butter
Scones | British | snack | baking | wheat flour, butter, milk, sugar
Goulash | Hungarian | soup | simmering | beef, paprika, onion, potato, caraway, lard
Chicken paprikash | Hungarian | main | braising | chicken, paprika, sour cream, onion
Pierogi ruskie | Polish | main | boiling | wheat flour, potato, curd cheese, onion, sour cream
Bigos | Polish | main | braising | sauerkraut, cabbage, pork, mushroom, bay leaf
Borscht | Ukrainian | soup | simmering | beetroot, cabbage, potato, beef, dill, sour cream
Syrnyky | Ukrainian | dessert | pan-frying | curd cheese, egg, wheat flour, sugar, sour cream
`;
